exposures:
  - name: dashboard
    type: dashboard
    description: "thai-ratios dashboard: companies, screens, peers, covenants and data quality in a browser."
    owner: &owner {name: thai-ratios}
    depends_on:
      - ref('build_info')
      - ref('companies')
      - ref('coverage')
      - ref('current_valuation')
      - ref('current_valuation_changes')
      - ref('current_valuation_ranks')
      - ref('findings')
      - ref('input_files')
      - ref('latest_periods')
      - ref('latest_ratios')
      - ref('peer_ranks')
      - ref('peer_statistics')
      - ref('ratio_catalogue')
      - ref('ratio_caveats')
      - ref('ratio_changes')
      - ref('ratio_values')
      - ref('restatements')
      - ref('revenue_and_profit')
      - ref('sec_collateral')
      - ref('sec_covenants')
      - ref('set_changes')

  - name: disclosure
    type: analysis
    description: "thai-ratios disclose: the table of ratios that the SEC asks of a debt issuer."
    owner: *owner
    depends_on:
      - ref('companies')
      - ref('covenant_caveats')
      - ref('findings')
      - ref('ratio_catalogue')
      - ref('ratio_caveats')
      - ref('ratio_values')
      - ref('sec_collateral')
      - ref('sec_covenants')

  - name: explanation
    type: application
    description: "thai-ratios explain: one value, from its formula down to the cells behind it."
    owner: *owner
    depends_on:
      - ref('current_valuation')
      - ref('findings')
      - ref('int_measures')
      - ref('ratio_catalogue')
      - ref('ratio_caveats')
      - ref('ratio_values')
      - ref('statement_sources')
      - ref('valuation_caveats')

  - name: export
    type: application
    description: "thai-ratios export: marts as files. It can write any mart; these are the ratios and their key."
    owner: *owner
    depends_on:
      - ref('companies')
      - ref('ratio_catalogue')
      - ref('ratio_values')
