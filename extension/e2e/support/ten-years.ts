/** A long statement, whose nth row is for n.25. */
export function tenYears(rows: number): File {
  const lines = Array.from({ length: rows }, (_, index) => {
    const day = new Date(Date.UTC(2014, 0, 1 + (3652 * index) / rows)).toISOString().slice(0, 10);
    return `${day},Corner Grocer,-${index + 1}.25\n`;
  });
  return new File(["Date,Description,Amount\n", lines.join("")], "ten-years.csv");
}
