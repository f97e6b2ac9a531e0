-- One row per provider on file, with the name of its peer group.
select provider_id, coalesce(provider_type, 'no type') || ' / ' || coalesce(specialty, 'all') as peer_group from provider
