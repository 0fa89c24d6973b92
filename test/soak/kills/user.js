/** All that a user holds follows from its name and version, so a row shows whether it is whole. */
export function userOf(name, version) {
  return {
    email: `${name}@Example.org`,
    name: `${name} v${version}`,
    bio: `${name.split('n')[0]} ${name}v${version}`,
    ssn: `ssn ${name} ${version}`,
    tags: [`tag ${name} ${version}`],
    secrets: ['first', `secret ${version}`],
    age: version,
  }
}

/** Selects the fields that `userOf` gives. */
export const select = Object.fromEntries(Object.keys(userOf('', 0)).map((field) => [field, true]))
