// Draws the cards that tables.py sends. All text goes in through textContent, so none of it is markup.
export default function ({ data, parentElement, setTriggerValue }) {
  const frame = parentElement.querySelector(".frame");
  frame.open = (value) => setTriggerValue("opened", value);
  const drawn = JSON.stringify(data);
  if (frame.drawn === drawn) return;
  frame.drawn = drawn;

  const make = (tag, className, ...children) => {
    const element = Object.assign(document.createElement(tag), { className });
    element.append(...children.filter(Boolean));
    return element;
  };
  const line = (className, text) => text && make("span", className, text);

  const standing = (card) => {
    const dot = make("i", "");
    dot.style.left = `${card.percentile}%`;
    return make("span", "standing", make("span", "scale", dot), line("place", card.place));
  };

  const list = make("ul", "", ...data.cards.map((card) => {
    const button = make(
      "button", "",
      line("name", card.name),
      make("span", "figure", line(card.is_null ? "value null" : "value", card.value), line("unit", card.unit)),
      line("warning", card.warning),
      line("dated", card.dated),
      line("change", card.change),
      card.place && standing(card),
    );
    button.title = card.hint;
    button.onclick = () => frame.open(card.opens);
    return make("li", "", button);
  }));
  list.setAttribute("aria-label", data.label);
  list.style.setProperty("--count", data.cards.length);
  list.lang = data.lang;
  frame.replaceChildren(list);
}
