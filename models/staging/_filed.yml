models:
  - name: int_printed_labels
    description: "Each distinct wording of each company's workbooks."
  - name: int_label_phrases
    description: "Each distinct label, alone and after its heading, once for all companies of a type."
  - name: int_label_words
    description: "The words of filing_words that each phrase holds."
  - name: int_label_rule_matches
    description: "The filing rules whose words fit each phrase."
  - name: int_unmapped_lines
    description: "Filed lines that no rule knows and that are too large to pass over."
  - name: check_filed_names
    description: "Filings whose filer has another name than in the one before."
