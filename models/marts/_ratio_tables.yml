# Written by tools/describe_ratios.py from seeds/ratio_names.csv. Edit the seed, then run the tool.
models:
  - name: efin_ratios_bank
    description: "efin's ratios for banks: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: &key [unique_key: {arguments: {columns: [symbol, basis, period_end]}}]
    columns:
      - &symbol {name: symbol, data_type: string, description: "The company's symbol."}
      - &basis {name: basis, data_type: string, description: "The statements used: consolidated, separate or equity_method."}
      - &period_end {name: period_end, data_type: date, description: "The last day of the period's last month."}
      - &fiscal_year {name: fiscal_year, data_type: int, description: "The calendar year in which the fiscal year ends."}
      - &fiscal_quarter {name: fiscal_quarter, data_type: int, description: "The quarter of the fiscal year, 1 to 4."}
      - &is_year_end {name: is_year_end, data_type: boolean, description: "Whether the fiscal year ends here. A year's value is on this row."}
      - &efin_fixed_asset_turnover {name: fixed_asset_turnover, data_type: &double "{{ 'double precision' if target.type == 'postgres' else 'double' }}", description: "Fixed asset turnover, in times. อัตราการหมุนเวียนของสินทรัพย์ถาวร"}
      - &efin_total_asset_turnover {name: total_asset_turnover, data_type: *double, description: "Total asset turnover, in times. อัตราการหมุนเวียนของสินทรัพย์รวม"}
      - &efin_inventory_turnover {name: inventory_turnover, data_type: *double, description: "Inventory turnover, in times. อัตราการหมุนเวียนของสินค้าคงเหลือ"}
      - &efin_pe {name: pe, data_type: *double, description: "Price to earnings (P/E), in times. ราคาต่อกำไร (P/E)"}
      - &efin_pbv {name: pbv, data_type: *double, description: "Price to book value (P/BV), in times. ราคาต่อมูลค่าตามบัญชี (P/BV)"}
      - &efin_roa_pct {name: roa_pct, data_type: *double, description: "Return on assets (ROA), in percent. อัตราผลตอบแทนจากสินทรัพย์ (ROA)"}
      - &efin_rol_pct {name: rol_pct, data_type: *double, description: "Return on loans (ROL), in percent. อัตราผลตอบแทนจากเงินกู้ยืม (ROL)"}
      - &efin_roe_pct {name: roe_pct, data_type: *double, description: "Return on equity (ROE), in percent. อัตราผลตอบแทนผู้ถือหุ้น (ROE)"}
      - &efin_cash_to_net_profit_pct {name: cash_to_net_profit_pct, data_type: *double, description: "Cash to net profit, in percent. เงินสดต่อกำไรสุทธิ"}
      - &efin_cash_earning_ratio {name: cash_earning_ratio, data_type: *double, description: "Cash earning ratio, in times. กระแสเงินสดจากการดำเนินงานต่อกำไรสุทธิ"}
      - &efin_peg {name: peg, data_type: *double, description: "P/E to growth (PEG), in times. P/E ต่ออัตราการเติบโตของกำไร (PEG)"}
      - &efin_dividend_coverage {name: dividend_coverage, data_type: *double, description: "Dividend coverage, in times. ความสามารถในการจ่ายเงินปันผล"}
      - &efin_net_profit_margin_pct {name: net_profit_margin_pct, data_type: *double, description: "Net profit margin, quarter, in percent. อัตรากำไรสุทธิ รายไตรมาส"}
      - &efin_net_profit_margin_ytd_pct {name: net_profit_margin_ytd_pct, data_type: *double, description: "Net profit margin, year to date, in percent. อัตรากำไรสุทธิ งวดสะสม"}
      - &efin_pbv_as_printed {name: pbv_as_printed, data_type: *double, description: "P/BV, by the manual's letter, in times. P/BV ตามตัวอักษรในคู่มือ"}
      - &efin_cash_to_net_profit_pct_as_printed {name: cash_to_net_profit_pct_as_printed, data_type: *double, description: "Cash to net profit, by the manual's letter, in percent. เงินสดต่อกำไรสุทธิ ตามตัวอักษรในคู่มือ"}
      - &efin_peg_as_printed {name: peg_as_printed, data_type: *double, description: "PEG, by the manual's letter, in times. PEG ตามตัวอักษรในคู่มือ"}
      - &efin_cash_earning_ratio_after_interest {name: cash_earning_ratio_after_interest, data_type: *double, description: "Cash earning ratio, after interest, in times. กระแสเงินสดจากการดำเนินงานหลังจ่ายดอกเบี้ยต่อกำไรสุทธิ"}
  - name: efin_ratios_finance
    description: "efin's ratios for finance companies: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *efin_fixed_asset_turnover
      - *efin_total_asset_turnover
      - *efin_inventory_turnover
      - *efin_pe
      - *efin_pbv
      - *efin_roa_pct
      - *efin_rol_pct
      - *efin_roe_pct
      - *efin_cash_to_net_profit_pct
      - *efin_cash_earning_ratio
      - *efin_peg
      - *efin_dividend_coverage
      - *efin_net_profit_margin_pct
      - *efin_net_profit_margin_ytd_pct
      - *efin_pbv_as_printed
      - *efin_cash_to_net_profit_pct_as_printed
      - *efin_peg_as_printed
      - *efin_cash_earning_ratio_after_interest
  - name: efin_ratios_securities
    description: "efin's ratios for securities companies: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *efin_fixed_asset_turnover
      - *efin_total_asset_turnover
      - *efin_inventory_turnover
      - *efin_pe
      - *efin_pbv
      - *efin_roa_pct
      - *efin_rol_pct
      - *efin_roe_pct
      - *efin_cash_to_net_profit_pct
      - *efin_cash_earning_ratio
      - *efin_peg
      - *efin_dividend_coverage
      - *efin_net_profit_margin_pct
      - *efin_net_profit_margin_ytd_pct
      - *efin_pbv_as_printed
      - *efin_cash_to_net_profit_pct_as_printed
      - *efin_peg_as_printed
      - *efin_cash_earning_ratio_after_interest
  - name: efin_ratios_insurance
    description: "efin's ratios for insurers: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *efin_fixed_asset_turnover
      - *efin_total_asset_turnover
      - *efin_inventory_turnover
      - *efin_pe
      - *efin_pbv
      - *efin_roa_pct
      - *efin_rol_pct
      - *efin_roe_pct
      - *efin_cash_to_net_profit_pct
      - *efin_cash_earning_ratio
      - *efin_peg
      - *efin_dividend_coverage
      - *efin_net_profit_margin_pct
      - *efin_net_profit_margin_ytd_pct
      - *efin_pbv_as_printed
      - *efin_cash_to_net_profit_pct_as_printed
      - *efin_peg_as_printed
      - *efin_cash_earning_ratio_after_interest
  - name: efin_ratios_fund
    description: "efin's ratios for property funds, infrastructure funds and trusts: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *efin_fixed_asset_turnover
      - *efin_total_asset_turnover
      - *efin_inventory_turnover
      - *efin_pe
      - *efin_pbv
      - *efin_roa_pct
      - *efin_rol_pct
      - *efin_roe_pct
      - *efin_cash_to_net_profit_pct
      - *efin_cash_earning_ratio
      - *efin_peg
      - *efin_dividend_coverage
      - *efin_net_profit_margin_pct
      - *efin_net_profit_margin_ytd_pct
      - *efin_pbv_as_printed
      - *efin_cash_to_net_profit_pct_as_printed
      - *efin_peg_as_printed
      - *efin_cash_earning_ratio_after_interest
  - name: efin_ratios_general
    description: "efin's ratios for general businesses: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *efin_fixed_asset_turnover
      - *efin_total_asset_turnover
      - *efin_inventory_turnover
      - *efin_pe
      - *efin_pbv
      - *efin_roa_pct
      - *efin_rol_pct
      - *efin_roe_pct
      - *efin_cash_to_net_profit_pct
      - *efin_cash_earning_ratio
      - *efin_peg
      - *efin_dividend_coverage
      - *efin_net_profit_margin_pct
      - *efin_net_profit_margin_ytd_pct
      - *efin_pbv_as_printed
      - *efin_cash_to_net_profit_pct_as_printed
      - *efin_peg_as_printed
      - *efin_cash_earning_ratio_after_interest
  - name: set_ratios_general
    description: "SET's ratios for general businesses: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - &set_total_receivables {name: total_receivables, data_type: *double, description: "Trade and current receivables, in baht. ลูกหนี้การค้าและลูกหนี้หมุนเวียน"}
      - &set_receivable_turnover {name: receivable_turnover, data_type: *double, description: "Receivable turnover, in times. อัตราส่วนหมุนเวียนลูกหนี้การค้า"}
      - &set_collection_days {name: collection_days, data_type: *double, description: "Collection period, in days. ระยะเวลาเก็บหนี้"}
      - &set_total_costs {name: total_costs, data_type: *double, description: "Costs, in baht. ต้นทุน"}
      - &set_total_selling_and_admin {name: total_selling_and_admin, data_type: *double, description: "Selling and administrative expenses, in baht. ค่าใช้จ่ายในการขายและบริหาร"}
      - &set_other_gains_and_losses {name: other_gains_and_losses, data_type: *double, description: "Other gains and losses, in baht. กำไร (ขาดทุน) จากธุรกรรมอื่น"}
      - &set_gross_margin_before_da_pct {name: gross_margin_before_da_pct, data_type: *double, description: "Gross margin before depreciation, in percent. อัตรากำไรขั้นต้นก่อนหักค่าเสื่อมราคาและค่าตัดจำหน่าย"}
      - &set_operating_margin_before_da_pct {name: operating_margin_before_da_pct, data_type: *double, description: "Operating margin before depreciation, in percent. อัตรากำไรจากการดำเนินงานก่อนหักค่าเสื่อมราคาและค่าตัดจำหน่าย"}
      - &set_ebitda_margin_pct {name: ebitda_margin_pct, data_type: *double, description: "EBITDA margin, in percent. อัตรากำไรก่อนหักดอกเบี้ย ภาษี ค่าเสื่อมราคาและค่าตัดจำหน่าย"}
      - &set_net_profit_margin_pct {name: net_profit_margin_pct, data_type: *double, description: "Net profit margin, in percent. อัตรากำไรสุทธิ"}
      - &set_total_inventories {name: total_inventories, data_type: *double, description: "Inventories, in baht. สินค้าคงเหลือ"}
      - &set_total_payables {name: total_payables, data_type: *double, description: "Trade and current payables, in baht. เจ้าหนี้การค้าและเจ้าหนี้หมุนเวียน"}
      - &set_inventory_turnover {name: inventory_turnover, data_type: *double, description: "Inventory turnover, in times. อัตราหมุนเวียนสินค้าคงเหลือ"}
      - &set_payable_turnover {name: payable_turnover, data_type: *double, description: "Payable turnover, in times. อัตราส่วนหมุนเวียนเจ้าหนี้การค้า"}
      - &set_inventory_days {name: inventory_days, data_type: *double, description: "Inventory period, in days. ระยะเวลาขายสินค้า"}
      - &set_payment_days {name: payment_days, data_type: *double, description: "Payment period, in days. ระยะเวลาชำระหนี้เจ้าหนี้การค้า"}
      - &set_cash_cycle_days {name: cash_cycle_days, data_type: *double, description: "Cash cycle, in days. วงจรเงินสด"}
      - &set_impairment_to_assets_pct {name: impairment_to_assets_pct, data_type: *double, description: "Impairment to assets, from income, in percent. สัดส่วนการด้อยค่าของสินทรัพย์ (จากงบกำไรขาดทุนเบ็ดเสร็จ) ต่อสินทรัพย์รวม"}
      - &set_cash_flow_impairment_to_assets_pct {name: cash_flow_impairment_to_assets_pct, data_type: *double, description: "Impairment to assets, from cash flows, in percent. สัดส่วนการด้อยค่าของสินทรัพย์ (จากงบกระแสเงินสด) ต่อสินทรัพย์รวม"}
      - &set_interest_bearing_debt {name: interest_bearing_debt, data_type: *double, description: "Interest-bearing debt, in baht. หนี้สินที่มีภาระดอกเบี้ย"}
      - &set_debt_service {name: debt_service, data_type: *double, description: "Debt service, in baht. หนี้สินที่ต้องชำระ"}
      - &set_debt_to_equity {name: debt_to_equity, data_type: *double, description: "Debt to equity (D/E), in times. อัตราส่วนหนี้สินต่อส่วนของผู้ถือหุ้น"}
      - &set_ibd_to_ebitda {name: ibd_to_ebitda, data_type: *double, description: "Interest-bearing debt to EBITDA, in times. อัตราส่วนหนี้สินที่มีภาระดอกเบี้ยต่อ EBITDA"}
      - &set_cash_debt_service_coverage {name: cash_debt_service_coverage, data_type: *double, description: "Debt service coverage, from cash flow, in times. ความสามารถในการชำระหนี้จากกระแสเงินสดจากการดำเนินงาน"}
      - &set_cash_interest_coverage {name: cash_interest_coverage, data_type: *double, description: "Interest coverage, from cash flow, in times. ความสามารถในการจ่ายดอกเบี้ยจากกระแสเงินสดจากการดำเนินงาน"}
  - name: sec_ratios_general
    description: "The SEC's ratios for general businesses: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - &sec_current_ratio {name: current_ratio, data_type: *double, description: "Current ratio, in times. อัตราส่วนสภาพคล่อง (Current ratio)"}
      - &sec_quick_ratio {name: quick_ratio, data_type: *double, description: "Quick ratio, in times. อัตราส่วนเงินทุนหมุนเวียนเร็ว (Quick ratio)"}
      - &sec_receivable_turnover {name: receivable_turnover, data_type: *double, description: "Receivable turnover, in times. อัตราส่วนหมุนเวียนลูกหนี้การค้า"}
      - &sec_inventory_turnover {name: inventory_turnover, data_type: *double, description: "Inventory turnover, in times. อัตราส่วนหมุนเวียนสินค้าคงเหลือ"}
      - &sec_payable_turnover {name: payable_turnover, data_type: *double, description: "Payable turnover, in times. อัตราส่วนหมุนเวียนเจ้าหนี้การค้า"}
      - &sec_collection_days {name: collection_days, data_type: *double, description: "Average collection period, in days. ระยะเวลาเก็บหนี้เฉลี่ย"}
      - &sec_inventory_days {name: inventory_days, data_type: *double, description: "Average inventory period, in days. ระยะเวลาขายสินค้าเฉลี่ย"}
      - &sec_payment_days {name: payment_days, data_type: *double, description: "Average payment period, in days. ระยะเวลาชำระหนี้เจ้าหนี้การค้าเฉลี่ย"}
      - &sec_cash_cycle_days {name: cash_cycle_days, data_type: *double, description: "Cash cycle, in days. วงจรเงินสด"}
      - &sec_icr {name: icr, data_type: *double, description: "Interest coverage (ICR), in times. ความสามารถในการชำระดอกเบี้ย (ICR)"}
      - &sec_ibd_to_ebitda {name: ibd_to_ebitda, data_type: *double, description: "Interest-bearing debt to EBITDA (IBD/EBITDA), in times. หนี้สินที่มีภาระดอกเบี้ยต่อ EBITDA (IBD/EBITDA)"}
      - &sec_dscr {name: dscr, data_type: *double, description: "Debt service coverage (DSCR), in times. ความสามารถในการชำระภาระผูกพัน (DSCR)"}
      - &sec_debt_to_equity {name: debt_to_equity, data_type: *double, description: "Debt to equity (D/E), in times. หนี้สินรวมต่อส่วนของผู้ถือหุ้นรวม (D/E)"}
      - &sec_ibd_to_equity {name: ibd_to_equity, data_type: *double, description: "Interest-bearing debt to equity (IBD/E), in times. หนี้สินที่มีภาระดอกเบี้ยต่อส่วนของผู้ถือหุ้นรวม (IBD/E)"}
      - &sec_ibd_due_within_one_year_pct {name: ibd_due_within_one_year_pct, data_type: *double, description: "Interest-bearing debt due within one year (IBD 1Y/IBD), in percent. หนี้สินที่มีภาระดอกเบี้ยที่ครบกำหนดภายใน 1 ปีต่อหนี้สินที่มีภาระดอกเบี้ย (IBD 1Y/IBD)"}
      - &sec_loan_to_ibd_pct {name: loan_to_ibd_pct, data_type: *double, description: "Loans from financial institutions to debt (Loan/IBD), in percent. เงินกู้ยืมจากสถาบันการเงินต่อหนี้สินที่มีภาระดอกเบี้ย (Loan/IBD)"}
      - &sec_ebit_margin_pct {name: ebit_margin_pct, data_type: *double, description: "EBIT margin, in percent. อัตรากำไรจากการดำเนินงาน (EBIT margin)"}
      - &sec_ebitda_margin_pct {name: ebitda_margin_pct, data_type: *double, description: "EBITDA margin, in percent. อัตรากำไรก่อนหักดอกเบี้ย ภาษี ค่าเสื่อมราคาและค่าตัดจำหน่าย (EBITDA margin)"}
      - &sec_roa_pct {name: roa_pct, data_type: *double, description: "Return on assets (ROA), in percent. อัตราผลตอบแทนจากสินทรัพย์ (ROA)"}
      - &sec_roe_pct {name: roe_pct, data_type: *double, description: "Return on equity (ROE), on EBIT, in percent. อัตราส่วนผลตอบแทนผู้ถือหุ้น (ROE)"}
      - &sec_roe_net_profit_pct {name: roe_net_profit_pct, data_type: *double, description: "Return on equity, on net profit, in percent. อัตราผลตอบแทนผู้ถือหุ้นจากกำไรสุทธิ"}
  - name: sec_ratios_securities
    description: "The SEC's ratios for securities companies: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *sec_current_ratio
      - *sec_icr
      - *sec_ibd_to_ebitda
      - *sec_dscr
      - *sec_ibd_to_equity
      - *sec_loan_to_ibd_pct
      - *sec_ebit_margin_pct
      - *sec_ebitda_margin_pct
      - *sec_roa_pct
      - *sec_roe_pct
      - *sec_roe_net_profit_pct
      - &sec_ncr_pct {name: ncr_pct, data_type: *double, description: "Net capital ratio (NCR), in percent. เงินกองทุนสภาพคล่องสุทธิต่อหนี้สินทั่วไปและทรัพย์สินที่ต้องวางเป็นประกัน (NCR)"}
  - name: sec_ratios_leasing
    description: "The SEC's ratios for leasing companies: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *sec_icr
      - *sec_ibd_to_ebitda
      - *sec_dscr
      - *sec_ibd_to_equity
      - *sec_loan_to_ibd_pct
      - *sec_ebit_margin_pct
      - *sec_ebitda_margin_pct
      - *sec_roa_pct
      - *sec_roe_pct
      - *sec_roe_net_profit_pct
      - &sec_nim_pct {name: nim_pct, data_type: *double, description: "Net interest margin (NIM), in percent. ส่วนต่างรายได้ดอกเบี้ยสุทธิ (NIM)"}
      - &sec_npl_pct {name: npl_pct, data_type: *double, description: "Non-performing loans (NPL ratio), in percent. สัดส่วนสินเชื่อที่ไม่ก่อให้เกิดรายได้ (NPL ratio)"}
      - &sec_special_mention_pct {name: special_mention_pct, data_type: *double, description: "Special mention loans (SM ratio), in percent. สัดส่วนสินเชื่อจัดชั้นกล่าวถึงเป็นพิเศษ (SM ratio)"}
      - &sec_revenue_growth_pct {name: revenue_growth_pct, data_type: *double, description: "Revenue growth, in percent. อัตราการเติบโตของรายได้"}
  - name: sec_ratios_personal_loan
    description: "The SEC's ratios for personal loan companies: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *sec_icr
      - *sec_ibd_to_ebitda
      - *sec_dscr
      - *sec_ibd_to_equity
      - *sec_loan_to_ibd_pct
      - *sec_ebit_margin_pct
      - *sec_ebitda_margin_pct
      - *sec_roa_pct
      - *sec_roe_pct
      - *sec_roe_net_profit_pct
      - *sec_nim_pct
      - *sec_npl_pct
      - *sec_special_mention_pct
      - &sec_allowance_to_loans_pct {name: allowance_to_loans_pct, data_type: *double, description: "Allowance to loans, in percent. ค่าเผื่อหนี้สงสัยจะสูญต่อสินเชื่อรวม"}
  - name: sec_ratios_asset_management
    description: "The SEC's ratios for asset management companies: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *sec_icr
      - *sec_ibd_to_ebitda
      - *sec_dscr
      - *sec_debt_to_equity
      - *sec_ibd_to_equity
      - *sec_loan_to_ibd_pct
      - *sec_ebit_margin_pct
      - *sec_ebitda_margin_pct
      - *sec_roa_pct
      - *sec_roe_pct
      - *sec_roe_net_profit_pct
  - name: sec_ratios_life_insurance
    description: "The SEC's ratios for life insurers: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *sec_loan_to_ibd_pct
      - *sec_ebit_margin_pct
      - *sec_ebitda_margin_pct
      - *sec_roa_pct
      - *sec_roe_pct
      - *sec_roe_net_profit_pct
      - &sec_car_pct {name: car_pct, data_type: *double, description: "Capital adequacy ratio (CAR), in percent. อัตราส่วนเงินกองทุน (CAR)"}
      - &sec_capital_change_pct {name: capital_change_pct, data_type: *double, description: "Change in capital, in percent. อัตราการเปลี่ยนแปลงเงินกองทุน"}
      - &sec_underwriting_expense_pct {name: underwriting_expense_pct, data_type: *double, description: "Underwriting expenses to net premiums, in percent. ค่าใช้จ่ายในการรับประกันภัย (รวมค่าบำเหน็จ) ต่อเบี้ยรับประกันภัยสุทธิ"}
      - &sec_investment_assets_to_reserves_pct {name: investment_assets_to_reserves_pct, data_type: *double, description: "Investment assets to insurance reserves, in percent. สินทรัพย์ลงทุนต่อสำรองประกันภัย"}
  - name: sec_ratios_bank
    description: "The SEC's ratios for banks: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *sec_ebit_margin_pct
      - *sec_ebitda_margin_pct
      - *sec_roa_pct
      - *sec_roe_pct
      - *sec_roe_net_profit_pct
      - *sec_nim_pct
      - *sec_npl_pct
      - *sec_special_mention_pct
      - &sec_lcr_pct {name: lcr_pct, data_type: *double, description: "Liquidity coverage ratio (LCR), in percent. อัตราส่วนสินทรัพย์สภาพคล่องเพื่อรองรับสถานการณ์ด้านสภาพคล่องที่มีความรุนแรง (LCR)"}
      - &sec_nsfr_pct {name: nsfr_pct, data_type: *double, description: "Net stable funding ratio (NSFR), in percent. อัตราส่วนแหล่งเงินที่มีความมั่นคงและความต้องการแหล่งเงินที่มีความมั่นคง (NSFR)"}
      - &sec_tier1_pct {name: tier1_pct, data_type: *double, description: "Tier 1 ratio, in percent. เงินกองทุนชั้นที่ 1 (Tier 1 ratio)"}
      - *sec_car_pct
  - name: common_ratios_general
    description: "The common ratios for general businesses: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - &common_eps {name: eps, data_type: *double, description: "Earnings per share, year to date, in baht per share. กำไรต่อหุ้น งวดสะสม"}
      - &common_book_value_per_share {name: book_value_per_share, data_type: *double, description: "Book value per share, in baht per share. มูลค่าตามบัญชีต่อหุ้น"}
      - &common_revenue_growth_pct {name: revenue_growth_pct, data_type: *double, description: "Revenue growth, year to date, in percent. อัตราการเติบโตของรายได้ งวดสะสม"}
      - &common_earnings_growth_pct {name: earnings_growth_pct, data_type: *double, description: "Earnings growth, year to date, in percent. อัตราการเติบโตของกำไร งวดสะสม"}
      - &common_payout_pct {name: payout_pct, data_type: *double, description: "Dividend payout, in percent. อัตราการจ่ายเงินปันผล"}
      - &common_gross_margin_pct {name: gross_margin_pct, data_type: *double, description: "Gross margin, in percent. อัตรากำไรขั้นต้น"}
      - &common_free_cash_flow {name: free_cash_flow, data_type: *double, description: "Free cash flow, twelve months, in baht. กระแสเงินสดอิสระ 12 เดือน"}
      - &common_net_debt {name: net_debt, data_type: *double, description: "Net debt, in baht. หนี้สินที่มีภาระดอกเบี้ยสุทธิ"}
      - &common_net_debt_to_ebitda {name: net_debt_to_ebitda, data_type: *double, description: "Net debt to EBITDA, in times. หนี้สินที่มีภาระดอกเบี้ยสุทธิต่อ EBITDA"}
      - &common_roic_pct {name: roic_pct, data_type: *double, description: "Return on invested capital (ROIC), in percent. อัตราผลตอบแทนต่อเงินลงทุน (ROIC)"}
  - name: common_ratios_lender
    description: "The common ratios for banks and finance companies: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *common_eps
      - *common_book_value_per_share
      - *common_revenue_growth_pct
      - *common_earnings_growth_pct
      - *common_payout_pct
      - &common_cost_to_income_pct {name: cost_to_income_pct, data_type: *double, description: "Cost to income, in percent. อัตราส่วนค่าใช้จ่ายต่อรายได้"}
      - &common_credit_cost_pct {name: credit_cost_pct, data_type: *double, description: "Credit cost, in percent. ต้นทุนความเสี่ยงด้านเครดิต (Credit cost)"}
      - &common_npl_coverage_pct {name: npl_coverage_pct, data_type: *double, description: "NPL coverage, in percent. ค่าเผื่อผลขาดทุนด้านเครดิตต่อสินเชื่อที่ไม่ก่อให้เกิดรายได้ (Coverage ratio)"}
  - name: common_ratios_other
    description: "The common ratios for securities companies, insurers and funds: a row for each company, basis and period. The formulas are in ratio_catalogue, and the reason for each null in ratio_values."
    data_tests: *key
    columns:
      - *symbol
      - *basis
      - *period_end
      - *fiscal_year
      - *fiscal_quarter
      - *is_year_end
      - *common_eps
      - *common_book_value_per_share
      - *common_revenue_growth_pct
      - *common_earnings_growth_pct
      - *common_payout_pct
