models:
  - name: ratio_caveats
    description: "Known values that follow the rulebook and may still mislead: a row for each value and cause."
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, rulebook, ratio, caveat, account, message]}}]
    columns:
      - &symbol {name: symbol, data_type: string, description: "The company's symbol."}
      - &basis {name: basis, data_type: string, description: "consolidated, separate or equity_method."}
      - &period_end {name: period_end, data_type: date, description: "The last day of the value's period."}
      - {name: rulebook, data_type: string, description: "efin, set or sec."}
      - {name: family, data_type: string, description: "The statement type, or the SEC's business group."}
      - {name: ratio, data_type: string, description: "The ratio's name in ratio_values."}
      - &caveat {name: caveat, data_type: string, description: "The kind of doubt, such as mixed_versions or skipped_input. docs/formulas.md lists them."}
      - &account
        name: account
        data_type: string
        description: "The account in doubt, or market_cap. For a sum that fails, one of its accounts that the value rests on."
      - &message {name: message, data_type: string, description: "The cause in a sentence, with its periods and amounts."}
      - &message_th {name: message_th, data_type: string, description: "The message in Thai."}

  - name: covenant_caveats
    description: "The caveats on the values of sec_covenants: a row for each value and cause."
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, name, caveat, account, message]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - {name: name, data_type: string, description: "The covenant's name."}
      - *caveat
      - *account
      - *message
      - *message_th

  - name: valuation_caveats
    description: "The caveats on the values of current_valuation: a row for each value and cause."
    data_tests: [unique_key: {arguments: {columns: [symbol, ratio, caveat, account, message]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - {name: ratio, data_type: string, description: "pe or pbv."}
      - *caveat
      - *account
      - *message
      - *message_th
