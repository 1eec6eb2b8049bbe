{#
    The one parser of formulas. It returns a dictionary for each term, and stops the build at anything else than:

      a - b + if_known(c)                        a sum, in which c counts only where it is known (in a `term` only)
      (a - b) * 100 / c                          one sum over another, only as `ratio` writes it (`divides`)
      coalesce(a, b + c)                         a first choice, and a second
      case when a = 0 then b end                 b, if a is 0
      a + case when is_property_developer then b else 0 end
#}
{% macro parse_formula(name, formula, divides=false) -%}
    {%- set re, terms = modules.re, [] -%}
    {%- for choice in choices_of(formula) -%}
        {%- set number = loop.index -%}
        {%- set condition = re.fullmatch('case when (?:(\\w+) = 0|.+(?= then 0 end)) then (.+) end', choice) -%}
        {%- do terms.append({'choice': number, 'term': condition[1], 'role': 'must_be_zero', 'sign': 1}) if condition[1] -%}
        {%- set sums = (condition[2] if condition else choice).split(' / ', 1 if divides else 0) -%}
        {%- for sum in sums -%}
            {%- set side = ['numerator', 'denominator'][loop.index0] if sums | length > 1 else none -%}
            {%- set bare = re.sub('^\\((.*)\\)$', '\\1', re.sub(' \\* \\d+$', '', sum) if sums | length > 1 and loop.first else sum) -%}
            {%- for sign, text in re.findall('(^|[-+]) *([^-+]*[^-+ ])', bare) if text != '0' -%}
                {%- set found = re.fullmatch('(\\w+)|if_known\\((\\w+)\\)|case when (is_property_developer) then (\\w+) else 0 end', text) -%}
                {%- do formula_error(name, formula, '"' ~ text ~ '" is not a term that can be followed') if not found -%}
                {%- do terms.append({
                    'choice': number, 'side': side, 'term': found[1] or found[2] or found[4], 'only_if': found[3],
                    'role': 'optional' if found[2] else 'required', 'sign': -1 if sign == '-' else 1
                }) -%}
            {%- endfor -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(terms) }}
{%- endmacro %}


{% macro choices_of(formula) -%}
    {%- set choices = modules.re.fullmatch('coalesce\\(([^,]+), (.+)\\)', formula) -%}
    {{ return(choices.groups() | list if choices else [formula]) }}
{%- endmacro %}


{# The column of int_measures that a formula prefers, if it has a second choice. #}
{% macro first_choice_of(formula) -%}
    {{ return(modules.re.match('(?:coalesce\\((?:separate_)?([^,]+))?', formula)[1]) }}
{%- endmacro %}


{% macro formula_error(name, formula, cause) -%}
    {{ exceptions.raise_compiler_error(
        'Cannot parse the formula of ' ~ name ~ ', ' ~ formula ~ ': ' ~ cause ~ '. See macros/formulas/parse_formula.sql.'
    ) }}
{%- endmacro %}
