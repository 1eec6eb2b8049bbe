# The rules of "Which line counts" in docs/formulas.md that hold within one workbook or table.
unit_tests:
  - name: in_a_workbook_a_total_outranks_its_parts
    description: "Bank loans count for their own account, and beside their whole unless that has a total."
    model: int_candidate_lines
    given:
      - input: ref('accounts')
        rows:
          - {account_id: 1, account: long_term_debt_current}
          - {account_id: 2, account: long_term_bank_loans_current, part_of: long_term_debt_current}
      - {input: ref('int_filed_labels'), rows: [{label_id: 1, priority: 0, accounts: long_term_bank_loans_current}]}
      - {input: ref('int_unread_lines'), rows: []}
      - input: ref('int_filed_lines')
        format: csv
        rows: |
          label_id,line_number,account_id,role,skip_reason
          1,1,1,part,
          1,2,2,part,
          1,3,1,total,
          1,4,1,total,after_as_of
    expect:
      format: csv
      rows: |
        line_number,counts_for,tier,is_beside_whole
        1,1,2,false
        2,2,2,false
        2,1,5,true
        3,1,-1000000000003,false

  - name: in_a_workbook_nothing_is_counted_twice
    description: "Account 1 has a total, the lowest tier. Account 2 has only parts, and bank loans beside them."
    model: int_filed_counted_lines
    given:
      - input: ref('int_candidate_lines')
        format: csv
        rows: |
          symbol,basis,month_index,months,source_file,counts_for,amount,tier,is_beside_whole
          A,separate,24300,0,a.xlsx,1,100,-1,false
          A,separate,24300,0,a.xlsx,1,70,2,false
          A,separate,24300,0,a.xlsx,1,30,5,true
          A,separate,24300,0,a.xlsx,2,7,2,false
          A,separate,24300,0,a.xlsx,2,3,5,true
      - input: ref('int_accounts_with_rival_lines')
        format: csv
        rows: |
          symbol,basis,month_index,months,source_file,counts_for,best_tier
          A,separate,24300,0,a.xlsx,1,-1
          A,separate,24300,0,a.xlsx,2,2
    expect:
      rows:
        - {account_id: 1, amount: 100}
        - {account_id: 2, amount: 7}
        - {account_id: 2, amount: 3}

  - name: signs_are_turned_only_where_every_expense_of_a_table_is_negative
    description: "All of A's costs are negative or 0. B's one negative cost is a reversal."
    model: int_turned_signs
    overrides:
      macros: {input_location: "raw.input_files"}
    given:
      - {input: ref('accounts'), rows: [{account_id: 1, account: costs}]}
      - {input: ref('int_table_labels'), rows: [{label_id: 1, account_id: 1}]}
      - input: ref('int_table_periods')
        format: csv
        rows: |
          period_id,symbol
          1,A
          2,A
          3,B
          4,B
      - input: ref('int_table_amounts')
        format: csv
        rows: |
          period_id,label_id,amount
          1,1,-50
          2,1,0
          3,1,-5
          4,1,60
    expect:
      rows:
        - {symbol: A, period_id: 1}
