# month_index is year * 12 + month, so 24291 is March 2024. Status codes are those of the status_code macro:
# 1 to 3 missing input, 4 zero denominator, 5 not meaningful, 6 negative denominator, 7 latest period only, 8 ok.
unit_tests:
  - name: avg_prev_and_year_ago_go_by_month_not_by_row
    model: int_efin_terms
    given:
      - input: ref('int_measures')
        format: csv
        rows: |
          symbol,basis,statement_type,month_index,parent_equity,ttm_net_profit_parent
          A,separate,general,24291,100,10
          A,separate,general,24294,110,11
          A,separate,general,24297,120,12
          A,separate,general,24300,130,13
          A,separate,general,24303,141,14
          A,separate,general,24309,160,16
          B,separate,general,24312,900,90
    expect:
      format: csv
      rows: |
        month_index,avg_book,prev_book,year_ago_ttm_earnings
        24291,,,
        24294,,100,
        24297,,110,
        24300,,120,
        24303,120.5,130,10
        24309,,,
        24312,,,

  - name: efin_gives_no_pe_for_a_loss
    model: int_efin_ratios
    given:
      - input: ref('int_efin_terms')
        format: csv
        rows: |
          symbol,has_lines,market_cap,prev_ttm_earnings,ttm_earnings,year_ago_ttm_earnings,avg_book
          GROWS,true,1000,100,120,100,800
          LOSES,true,1000,-100,-120,100,800
          EVEN,true,1000,0,120,100,-800
    expect:
      format: csv
      rows: |
        symbol,pe,pe_status,peg,peg_status,roe_pct,roe_pct_status
        GROWS,10,8,0.5,8,15,8
        LOSES,,5,,5,-15,8
        EVEN,,4,,4,,5

  - name: set_keeps_a_negative_denominator_and_counts_no_days_without_a_balance
    model: int_set_ratios
    given:
      - input: ref('int_set_terms')
        format: csv
        rows: |
          symbol,has_lines,total_liabilities,total_equity,total_inventories,ttm_total_costs
          SOUND,true,600,400,100,730
          INSOLVENT,true,600,-200,0,730
          UNKNOWN,true,600,,0,
    expect:
      format: csv
      rows: |
        symbol,debt_to_equity,debt_to_equity_status,inventory_days,inventory_turnover_status
        SOUND,1.5,8,50,8
        INSOLVENT,-3,6,0,4
        UNKNOWN,,3,,2

  - name: sec_annualises_only_without_statements_a_year_earlier
    model: int_sec_terms
    given:
      - input: ref('int_measures')
        format: csv
        rows: |
          symbol,basis,month_index,elapsed,lacks_year_ago,ytd_ebit,total_assets
          YOUNG,separate,24297,9,true,90,1000
          OLD,separate,24297,9,false,90,1000
      - input: ref('int_balances')
        rows: []
    expect:
      format: csv
      rows: |
        symbol,sec_ttm_ebit,sec_avg_total_assets
        YOUNG,120,1000
        OLD,,

  - name: sec_flags_a_value_that_used_the_latest_period_only
    model: int_sec_ratios
    given:
      - input: ref('int_sec_terms')
        format: csv
        rows: |
          symbol,has_lines,ttm_ebit,sec_ttm_ebit,avg_total_assets,sec_avg_total_assets,ytd_ebitda,ytd_interest_expense
          YOUNG,true,,120,,1000,100,40
          OLD,true,120,120,800,800,100,0
    expect:
      format: csv
      rows: |
        symbol,roa_pct,roa_pct_status,icr,icr_status
        YOUNG,12,7,2.5,8
        OLD,15,8,,4
