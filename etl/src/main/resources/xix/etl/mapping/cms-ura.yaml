# A guess at CMS's older quarterly file of unit rebate amounts. Copy it, and put in the positions of the file you receive.
files:
  - name: CMS unit rebate amounts
    notes: CMS's layout could not be verified, so check the rows with xix inspect --records. Only record types 0, 1 and 3 give a rate.
    fixed_width:
      fields:
        labeler: 5-9
        product: 10-13
        package: 14-15
        period: 16-20
        product_name: 21-30
        unit_rebate_amount: {at: 49-59, decimals: 6}
        record_type: 87
    records:
      - kind: rebate_rates
        when: {column: record_type, in: ["0", "1", "3"]}
        duplicates: keep_last
        columns:
          ndc: {join: [labeler, product, package], with: ""}
