models:
  - name: stg_filed_labels
    description: "Each distinct wording of each company's workbooks."
  - name: stg_filed_phrases
    description: "Each distinct label, alone and after its heading, once for all companies of a type."
  - name: stg_filed_words
    description: "The words of filing_words that each phrase holds."
  - name: stg_filed_fits
    description: "The filing rules whose words fit each phrase."
  - name: int_filed_strange_lines
    description: "Filed lines that no rule knows and that are too large to pass over."
  - name: check_filed_names
    description: "Filings whose filer has another name than in the one before."
