# month_index is year * 12 + month, so 24291 is March 2024. The chart of accounts is cut down to one flow.
unit_tests:
  - name: ytd_and_ttm_add_up_quarters
    model: int_flow_windows
    overrides: &one_flow
      macros:
        flow_stand_ins: {net_profit: net_profit}
        flow_accounts: [{account: net_profit}]
        quarters_before_year_end: 3
    given:
      - &six_quarters
        input: ref('int_periods')
        format: csv
        rows: |
          symbol,basis,month_index,elapsed,ttm_form
          A,separate,24291,3,cumulative
          A,separate,24294,6,cumulative
          A,separate,24297,9,cumulative
          A,separate,24300,12,ytd
          A,separate,24303,3,cumulative
          A,separate,24306,6,cumulative
      - input: ref('int_flows')
        format: csv
        rows: |
          symbol,basis,month_index,months,net_profit
          A,separate,24291,3,1
          A,separate,24294,3,2
          A,separate,24297,3,4
          A,separate,24300,3,8
          A,separate,24303,3,16
          A,separate,24306,3,32
    expect: &whole_windows
      format: csv
      rows: |
        month_index,qtr_net_profit,ytd_net_profit,ttm_net_profit
        24291,1,1,
        24294,2,3,
        24297,4,7,
        24300,8,15,15
        24303,16,16,30
        24306,32,48,60

  - name: qtr_and_ttm_come_from_cumulative_figures
    model: int_flow_windows
    overrides: *one_flow
    given:
      - *six_quarters
      - input: ref('int_flows')
        format: csv
        rows: |
          symbol,basis,month_index,months,net_profit
          A,separate,24291,3,1
          A,separate,24294,6,3
          A,separate,24297,9,7
          A,separate,24300,12,15
          A,separate,24303,3,16
          A,separate,24306,6,48
    expect: *whole_windows

  - name: a_gap_is_unknown_until_four_quarters_follow_it
    model: int_flow_windows
    overrides: *one_flow
    given:
      - *six_quarters
      - input: ref('int_flows')
        format: csv
        rows: |
          symbol,basis,month_index,months,net_profit
          A,separate,24291,3,1
          A,separate,24297,3,4
          A,separate,24300,3,8
          A,separate,24303,3,16
          A,separate,24306,3,32
    expect:
      format: csv
      rows: |
        month_index,qtr_net_profit,ytd_net_profit,ttm_net_profit
        24291,1,1,
        24294,,,
        24297,4,,
        24300,8,,
        24303,16,16,
        24306,32,48,60
