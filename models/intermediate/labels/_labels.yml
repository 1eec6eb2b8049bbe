models:
  - name: int_filed_labels
    description: "Each distinct label in the filed workbooks, matched once to an account."
  - name: int_known_labels
    description: "Every label that has a meaning, built in or the user's, with its precedence."
  - name: int_label_meanings
    description: "The rule that takes each distinct label in its section and under its heading."
  - name: int_label_rules
    description: "The filing rules and the section rules, in one shape."
  - name: int_label_phrases
    description: "Each distinct label, alone and after its heading, once for all companies of a type."
  - name: int_label_rule_matches
    description: "The filing rules whose words fit each phrase."
  - name: int_label_words
    description: "The words of filing_words that each phrase holds."
  - name: int_printed_labels
    description: "Each distinct label of each company's workbooks."
  - name: int_table_labels
    description: "Each distinct label of the tables, with its statement, unit and basis, matched once to an account."
  - name: int_table_label_matches
    description: "Each distinct label of the tables, and the known label that it matches."
  - name: int_table_label_meanings
    description: "What the filing rules make of each typed label that is not a known one."
