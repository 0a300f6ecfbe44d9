export default { test: { include: ["tests/unit/*.test.mjs"], testTimeout: 60_000 } };
