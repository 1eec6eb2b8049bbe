packages:
  - local: "{{ env_var('THAI_RATIOS_CHECKOUT', '../..') }}"
