export async function until(condition: () => unknown) {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 3000) throw new Error(`Still not so: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
