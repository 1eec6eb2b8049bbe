{#
    The rows of a CTE, with the message in its column `detail` worded as `message` and `message_th`.
    Only the seed's text is searched for placeholders, so an argument stays as it is, whatever braces it holds.
#}
{% macro with_wording(rows) -%}
    with sentence_numbers as (
        select detail, {{ each_number(1, occurrences('detail', 'chr(30)')) }} as nth
        from (select distinct detail from {{ rows }}) as details
    ),

    sentences as (select *, split_part(detail, chr(30), nth + 1) as sentence from sentence_numbers),

    texts as (
        select key, 'en' as lang, en as wording from {{ ref('messages') }}
        union all
        select key, 'th' as lang, th as wording from {{ ref('messages') }}
    ),

    -- A piece is a placeholder and the words after it. The first has only words.
    piece_numbers as (
        select sentences.*, texts.lang, texts.wording, {{ each_number(0, occurrences('texts.wording', "'{'")) }} as place
        from sentences
        inner join texts on split_part(sentences.sentence, chr(31), 1) = texts.key
    ),

    pieces as (select *, split_part('} ' || wording, '{', place + 1) as piece from piece_numbers),

    placeholders as (
        select
            *,
            split_part(split_part(piece, '}', 1), ':', 1) as name,
            split_part(split_part(piece, '}', 1), ':', 2) as style
        from pieces
    ),

    arguments as (
        select *, coalesce({{ argument_named("name || '_' || lang") }}, {{ argument_named('name') }}) as argument
        from placeholders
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
                when items.style = 'word' then words.wording
                when items.style = 'account' and items.lang = 'th' then coalesce(accounts.name_th, items.account)
                when items.style = 'account' then items.account
                when items.style = 'date' and items.lang = 'th' then {{ thai_date_text('items.argument', 'words.wording') }}
                when items.amount is not null then {{ grouped_digits(
                    "case when items.word_key = 'baht' then items.amount else round(items.amount, -4) * 0.000001 end"
                ) }} || ' ' || words.wording
                when items.style like '%|%'
                    then items.argument || ' ' || split_part(items.style, '|', case when items.argument = '1' then 1 else 2 end)
            end, items.argument, '')
            || case when items.item < items.item_count then ', ' else split_part(items.piece, '}', 2) end as part
        from items
        left join texts as words on items.word_key = words.key and items.lang = words.lang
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


{% macro argument_named(name) -%}
    nullif(split_part(split_part(sentence, chr(31) || {{ name }} || '=', 2), chr(31), 1), '')
{%- endmacro %}


{# 2024-06-30 as 30 มิ.ย. 2567. #}
{% macro thai_date_text(day, month_names) -%}
    concat_ws(
        ' ',
        cast(split_part({{ day }}, '-', 3) as int),
        split_part({{ month_names }}, ' ', cast(split_part({{ day }}, '-', 2) as int)),
        cast(split_part({{ day }}, '-', 1) as int) + 543
    )
{%- endmacro %}
