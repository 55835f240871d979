# A library's update needs "npm run bundle" on its branch, or CI fails on the stale dist/.
version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule: { interval: weekly }
    cooldown: { default-days: 7 }
    groups:
      bundled: { dependency-type: production }
      development: { dependency-type: development }
  - package-ecosystem: github-actions
    directory: /
    schedule: { interval: weekly }
