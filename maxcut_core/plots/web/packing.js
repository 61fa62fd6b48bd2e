// Reads the arrays of packing.py. After its last step, an array stays as it is.

function decodedBytes(text) {
  return Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
}

// A function from a step to its row of 0s and 1s.
function unpackedBits({ count, bytes }) {
  const [data, width] = [decodedBytes(bytes), Math.ceil(count / 8)];
  return (step) => {
    const start = Math.min(step * width, data.length - width);
    return Array.from({ length: count }, (_, i) => (data[start + (i >> 3)] >> (7 - (i & 7))) & 1);
  };
}

// A function from a time, in steps, to the row at that time.
function unpackedNumbers({ count, steps, unit, fine, bytes }) {
  const data = new (fine ? Int16Array : Int8Array)(decodedBytes(bytes).buffer);
  return (t) => {
    const from = steps.findLastIndex((step) => step <= t);
    const to = Math.min(from + 1, steps.length - 1);
    const part = to === from ? 0 : (t - steps[from]) / (steps[to] - steps[from]);
    return new Float64Array(count).map((_, i) => unit * ((1 - part) * data[from * count + i] + part * data[to * count + i]));
  };
}
