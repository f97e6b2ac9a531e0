-- One row, if the provider is on file.
select name from provider where provider_id = :provider
