{#
    The rows of a CTE, with the message in its column `detail` worded as `message` and `message_th`.
    Only the seed's text is searched for placeholders, so an argument stays as it is, whatever braces it holds.
#}
{% macro with_sentences(rows) -%}
    with sentence_numbers as (
        select detail, {{ each_number(1, occurrences('detail', 'chr(30)')) }} as nth
        from (select distinct detail from {{ rows }}) as details
    ),

    sentences as (select *, split_part(detail, chr(30), nth + 1) as sentence from sentence_numbers),

    arguments as (
        select
            sentences.detail, sentences.nth, pieces.*,
            coalesce({% for name in ["pieces.name || '_' || pieces.lang", 'pieces.name'] %}
                nullif(split_part(split_part(sentences.sentence, chr(31) || {{ name }} || '=', 2), chr(31), 1), ''){{ ',' if loop.first }}
            {%- endfor %}) as argument
        from sentences
        inner join {{ ref('int_message_pieces') }} as pieces on split_part(sentences.sentence, chr(31), 1) = pieces.key
    ),

    counted as (
        select
            *,
            case when style = 'account' then coalesce({{ occurrences('argument', "','") }}, 0) else 0 end + 1 as item_count,
            case when style in ('baht', 'exact_baht') then {{ as_baht('argument') }} end as amount
        from arguments
    ),

    item_numbers as (select *, {{ each_number(1, 'item_count') }} as item from counted),

    items as (
        select
            *,
            case when style = 'account' then split_part(argument, ', ', item) end as account,
            case
                when style = 'word' then argument
                when style = 'date' then 'month_names'
                when style = 'baht' and abs(amount) >= 1000000 then 'million_baht'
                when amount is not null then 'baht'
            end as word_key
        from item_numbers
    ),

    shown as (
        select
            items.detail,
            items.lang,
            (items.nth * 100 + items.place) * 1000 + items.item as turn,
            coalesce(case
                when items.style = 'word' then words.template
                when items.style = 'account' and items.lang = 'th' then coalesce(accounts.name_th, items.account)
                when items.style = 'account' then items.account
                when items.style = 'date' and items.lang = 'th' then concat_ws(
                    ' ',
                    cast(split_part(items.argument, '-', 3) as int),
                    split_part(words.template, ' ', cast(split_part(items.argument, '-', 2) as int)),
                    cast(split_part(items.argument, '-', 1) as int) + 543
                )
                when items.amount is not null then {{ grouped_digits(
                    "case when items.word_key = 'baht' then items.amount else round(items.amount, -4) * 0.000001 end"
                ) }} || ' ' || words.template
                when items.style like '%|%'
                    then items.argument || ' ' || split_part(items.style, '|', case when items.argument = '1' then 1 else 2 end)
            end, items.argument, '')
            || case when items.item < items.item_count then ', ' else items.words_after end as part
        from items
        left join {{ ref('int_message_pieces') }} as words on items.word_key = words.key and items.lang = words.lang and words.place = 0
        left join {{ ref('accounts') }} as accounts on items.account = accounts.account
    ),

    worded as (
        select
            detail,
            trim({{ joined_text("case when lang = 'en' then part end", 'turn') }}) as message,
            trim({{ joined_text("case when lang = 'th' then part end", 'turn') }}) as message_th
        from shown
        group by detail
    )

    select {{ rows }}.*, worded.message, worded.message_th
    from {{ rows }}
    left join worded on {{ rows }}.detail = worded.detail
{%- endmacro %}


{% macro occurrences(text, character) -%}
    (length({{ text }}) - length(replace({{ text }}, {{ character }}, '')))
{%- endmacro %}
