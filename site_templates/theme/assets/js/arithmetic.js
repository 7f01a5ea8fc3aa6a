// Primes, Smith forms and ranks, for the classes that are drawn in the browser.

// With repeats. The orders of groups and classes have only small primes.
export function primesOf(integer) {
  const primes = [];
  for (let rest = BigInt(integer), prime = 2n; rest > 1n; ) {
    if (rest % prime) prime = prime * prime < rest ? prime + 1n : rest;
    else {
      primes.push(Number(prime));
      rest /= prime;
    }
  }
  return primes;
}

// The invariant factors divide the weight, so they are found modulo each of its prime powers. The weight is at
// most a million, which keeps every product far below 2^53.
export function smithForm(matrix, weight) {
  const factors = matrix.map(() => 1);
  const primes = primesOf(weight);
  for (const prime of new Set(primes)) {
    const modulus = prime ** primes.filter((each) => each === prime).length;
    let rows = matrix.map((row) => row.map((entry) => entry % modulus));
    for (let at = 0, power = 1; at < factors.length; ) {
      // Every entry that is left is a multiple of `power`.
      const isPivot = (entry) => entry % (power * prime) !== 0;
      const pivotRow = rows.find((row) => row.some(isPivot));
      if (!pivotRow && power < modulus) {
        power *= prime;
        continue;
      }
      factors[at++] *= power;
      if (!pivotRow) continue;
      const column = pivotRow.findIndex(isPivot);
      const cleared = (row) => row.map((entry, j) => ((pivotRow[column] / power) * entry - (row[column] / power) * pivotRow[j]) % modulus);
      rows = rows.filter((row) => row !== pivotRow).map(cleared);
    }
  }
  return factors;
}

export function ranks(invariantFactors, weight) {
  return [...new Set(primesOf(weight))].map((prime) => [prime, invariantFactors.filter((factor) => factor % prime).length]);
}
