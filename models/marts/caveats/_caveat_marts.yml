models:
  - name: ratio_caveats
    description: "Known values that follow the rulebook and may still mislead: a row for each value and cause."
    columns:
      - &symbol {name: symbol, description: "The company's symbol."}
      - &basis {name: basis, description: "consolidated, separate or equity_method."}
      - &period_end {name: period_end, description: "The last day of the value's period."}
      - {name: rulebook, description: "efin, set or sec."}
      - {name: family, description: "The statement type, or the SEC's business group."}
      - {name: ratio, description: "The ratio's name in ratio_values."}
      - &caveat {name: caveat, description: "mixed_versions, odd_sign, does_not_add_up or doubtful_market_cap."}
      - &account
        name: account
        description: "The account in doubt, or market_cap. For a sum that fails, one of its accounts that the value rests on."
      - &message {name: message, description: "The cause in a sentence, with its periods and amounts."}

  - name: covenant_caveats
    description: "The caveats on the values of sec_covenants: a row for each value and cause."
    columns:
      - *symbol
      - *basis
      - *period_end
      - {name: name, description: "The covenant's name."}
      - *caveat
      - *account
      - *message

  - name: valuation_caveats
    description: "The caveats on the values of current_valuation: a row for each value and cause."
    columns:
      - *symbol
      - *basis
      - *period_end
      - {name: ratio, description: "pe or pbv."}
      - *caveat
      - *account
      - *message
