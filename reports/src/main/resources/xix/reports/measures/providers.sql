-- One row per provider on file.
select provider_id from provider
