-- One row per account that the state has given its own code.
select account, account_code, account_name from journal_account
