"use strict";

const table = document.querySelector("table.modules");
const headings = [...table.tHead.rows[0].cells];

function compareCells(left, right) {
  return "value" in left.dataset
    ? left.dataset.value - right.dataset.value
    : left.textContent.localeCompare(right.textContent);
}

function sortBy(column) {
  const descending = headings[column].getAttribute("aria-sort") === "ascending";
  headings.forEach((heading) => heading.removeAttribute("aria-sort"));
  headings[column].setAttribute("aria-sort", descending ? "descending" : "ascending");
  const direction = descending ? -1 : 1;
  const rows = [...table.tBodies[0].rows];
  rows.sort((left, right) => direction * compareCells(left.cells[column], right.cells[column]));
  table.tBodies[0].append(...rows);
}

headings[0].setAttribute("aria-sort", "ascending");
headings.forEach((heading, column) => heading.addEventListener("click", () => sortBy(column)));
