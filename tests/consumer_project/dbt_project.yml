# A lender's own dbt project. Several of its names are also thai-ratios' names, on purpose.
name: lender
version: "1.0.0"
profile: lender

flags:
  send_anonymous_usage_stats: false

vars:
  thai_ratios_statement_lines: "{{ ref('lender', 'borrower_lines') }}"
  thai_ratios_companies: "{{ ref('lender', 'companies') }}"

models:
  lender:
    +materialized: table
    cash_return:
      +schema: marts
