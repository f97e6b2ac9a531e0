# Federal files that load with no --mapping. The headings come from copies and descriptions of the files, not from a specification.
files:
  - name: OIG exclusion list
    records:
      - kind: oig_exclusions
        columns:
          exclusion_list: {file_name: "(?i)(\\d{4}(?:EXCL|REIN)|$)"}
          excluded_last_name: LASTNAME
          excluded_first_name: FIRSTNAME
          excluded_middle_name: MIDNAME
          excluded_business_name: BUSNAME
          excluded_npi: {column: NPI, codes: {"0000000000": "", "0": "", "0.0": ""}}
          authority: EXCLTYPE
          exclusion_date: EXCLDATE
          reinstatement_date: {column: REINDATE, codes: {"0": "", "0.0": ""}}
          waiver_date: {column: WAIVERDATE, codes: {"0": "", "0.0": ""}}
          waiver_state: {first: [WVRSTATE, WAIVERSTATE]}

  - name: NCCI procedure-to-procedure edits
    notes: The setting comes from a Category column, else from OPH, OUT, HOSP or DME in the file's name, and is otherwise practitioner.
    records:
      - kind: ncci_pairs
        duplicates: keep_last
        # In the text files the headings run on over rows that have no code.
        when: {join: [Column 1, Column 2], matches: ".+"}
        columns:
          edit_setting:
            first: [Category, {file_name: "(?i)(oph|out|hosp|dme|$)"}, {value: practitioner}]
            codes:
              {OPH: outpatient, OUT: outpatient, HOSP: outpatient, Outpatient Hospital Services: outpatient,
               DME: equipment, DME Services: equipment, Practitioner Services: practitioner}
          column_one: Column 1
          column_two: Column 2
          effective_date: {first: [Effective Date, Effective, EffDt]}
          deletion_date: {first: [Deletion Date, Deletion Date no data, Deletion, DelDt], codes: {"*": ""}}
          modifier_indicator:
            first:
              - Modifier Indicator
              - Modifier
              - Modifier 0 not allowed 1 allowed 9 not applicable
              - Modifier Indicator 0 not allowed 1 allowed 9 not applicable

  - name: NCCI medically unlikely edits
    notes: The setting and first day come from Category and Quarter Begin Date columns, else from the file's name. With no date the limits apply to all days.
    records:
      - kind: ncci_unit_limits
        duplicates: keep_last
        columns:
          edit_setting:
            first:
              - Category
              - {column: Outpatient Hospital Services MUE Values, codes: {"": ""}, otherwise: outpatient}
              - {column: DME Supplier Services MUE Values, codes: {"": ""}, otherwise: equipment}
              - {column: Practitioner Services MUE Values, codes: {"": ""}, otherwise: practitioner}
              - {file_name: "(?i)(oph|out|hosp|dme|$)"}
            codes:
              {OPH: outpatient, OUT: outpatient, HOSP: outpatient, Outpatient Hospital Services: outpatient,
               DME: equipment, DME Services: equipment, Practitioner Services: practitioner}
          limited_code: {first: [HCPCS/CPT Code, HCPCS Code]}
          effective_date:
            first:
              - {column: Quarter Begin Date}
              - {file_name: "(\\d{2}-\\d{2}-20\\d{2}|$)", date: MM-dd-yyyy}
          most_units:
            first:
              - MUE Value
              - MUE Values
              - Practitioner Services MUE Values
              - Outpatient Hospital Services MUE Values
              - DME Supplier Services MUE Values
