seeds:
  - name: accounts
    description: >
      The chart of accounts. `when_absent` says what a missing line means, `is_magnitude` drops the sign, and
      `part_of` names the account that holds this one, as its `part`. `unit` is what an amount counts, if not baht.
      Ids are never reused.
    config:
      column_types: {account_id: smallint}
  - name: account_labels
    description: >
      Labels beside each account's key and names. Labels with a `part` are added up, each part once. A label with no
      account is known and unused. `statement_types`, where given, limits the label to those companies.
  - name: filing_words
    description: >
      The words of filed workbooks' labels, with a row for each spelling, in plain text. Case, spaces and punctuation
      do not matter.
  - name: filing_rules
    description: >
      Which words make which account. The rule of lowest `priority` that fits a label wins, and a test runs each
      rule's `example`. docs/filing-rules.md describes the columns.
  - name: section_rules
    description: >
      Which words tell the section of a typed label, so that the filing rules can read it. docs/filing-rules.md
      describes the columns.
  - name: note_words
    description: The words of the notes' tables and sentences, with a row for each spelling. docs/notes.md describes them.
  - name: vocabulary
    description: The words, Thai and English, that a unit, basis, statement, flag, type, group or operator may be given in.
  - name: company_rules
    description: >
      What settles a statement type that was not given. The lowest priority that fits wins; `only_in` limits a rule
      to some sectors, and an empty type means that the user must be asked.
  - name: ratio_names
    description: Each ratio's names, unit and theme, and the families whose table shows it.
  - name: term_names
    description: Names for the terms that formulas are built from.
  - name: sec_disclosure
    description: The rows of each SEC group's disclosure, in the rulebook's order.
  - name: messages
    description: >
      Every message in English and Thai, by its key. A row with a `severity` is also a kind of finding, with its name
      and the advice that ends its messages. docs/architecture.md describes the placeholders.
