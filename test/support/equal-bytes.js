import { expect } from "vitest";

// Vitest compares bytes one by one, which takes a second for a small export. Unequal ones are left to it.
expect.addEqualityTesters([(a, b) => (Buffer.isBuffer(a) && Buffer.isBuffer(b) && a.equals(b)) || undefined]);
