-- One row per figure that finance has set and not withdrawn.
select forecast_section, line, quarter, total_computable, federal_share, reason
from forecast_override
where total_computable is not null
