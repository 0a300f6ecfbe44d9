// A family's table of g and the number of gaps, as CSV and as an OEIS b-file, for the page and the command.

/** A value of the letter, with g and N unless that member has none. */
export type Row = readonly [n: bigint | string, values: readonly (bigint | string)[] | null | undefined];

export interface TableFormat {
  heading(letter: string, family: string): string;
  line(row: Row): string;
}

export const CSV: TableFormat = {
  heading: (letter) => `${letter},g,gaps`,
  line: ([n, values]) => [n, ...(values ?? ["", ""])].join(),
};

/** A b-file has an index and a term on each line, and comments that start with #. */
export function bFile(ofGapCount: boolean): TableFormat {
  return {
    heading: (_, family) => `# The ${ofGapCount ? "number of gaps" : "Frobenius number"} of ${family}`,
    line: ([n, values]) =>
      values ? `${n} ${values[Number(ofGapCount)]}` : `# ${n} has none: its coins are not coprime positive integers`,
  };
}
