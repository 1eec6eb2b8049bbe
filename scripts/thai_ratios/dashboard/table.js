// Draws the rows that tables.py sends. All text goes in through textContent, so none of it is markup.
export default function ({ data, parentElement, setTriggerValue }) {
  const frame = parentElement.querySelector(".frame");
  frame.tabIndex = 0;
  frame.open = (value) => setTriggerValue("opened", value);
  // Leaving an unchanged table alone keeps its scroll position and the keyboard's focus.
  const drawn = JSON.stringify(data);
  if (frame.drawn === drawn) return;
  frame.drawn = drawn;

  const add = (parent, tag, text, className) => {
    const element = parent.appendChild(document.createElement(tag));
    if (text) element.textContent = text;
    if (className) element.className = className;
    return element;
  };

  const addCell = (row, cell, scope) => {
    const element = add(row, scope ? "th" : "td", "", cell.style);
    if (scope) element.scope = scope;
    if (cell.hint) element.title = cell.hint;
    if (cell.mark) add(element, "mark", cell.mark);
    const content = add(element, cell.opens ? "button" : cell.link ? "a" : "span", cell.text);
    if (cell.opens) content.onclick = () => frame.open(cell.opens);
    if (cell.link) content.href = cell.link;
    if (cell.detail) add(element, "small", cell.detail);
    return element;
  };

  const table = document.createElement("table");
  table.setAttribute("aria-label", data.label);
  table.lang = data.lang;
  const header = add(add(table, "thead"), "tr");
  data.header.forEach((cell) => addCell(header, cell, "col"));
  const body = add(table, "tbody");
  for (const cells of data.rows) {
    const row = add(body, "tr");
    if (cells.length === 1) addCell(row, { ...cells[0], style: "group" }, "rowgroup").colSpan = data.header.length;
    else cells.forEach((cell, index) => addCell(row, cell, index === 0 ? "row" : ""));
    // A phone has no room for the column of units, so the style sheet puts each after its label.
    if (cells[1]?.style === "unit") row.cells[0].dataset.unit = cells[1].text;
  }
  frame.replaceChildren(table);
}
