-- One row if the payee is on file.
select provider_id from provider where provider_id = :payee
