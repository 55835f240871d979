name: Bug report
description: A wrong result, a false finding, or a crash. For a vulnerability, follow SECURITY.md instead.
body:
  - type: textarea
    id: what
    attributes:
      label: What happened, and what did you expect?
    validations:
      required: true
  - type: input
    id: version
    attributes:
      label: Version
      description: What `signed-upm --version` prints, or the ref after `@` in your workflow.
    validations:
      required: true
  - type: textarea
    id: json
    attributes:
      label: The output with --json
      description: Run the command again with `--json`. For the action, use `signed-upm release --dry-run --json`. Take out anything private.
      render: json
    validations:
      required: true
  - type: textarea
    id: setup
    attributes:
      label: Your step, settings file and system
      description: Add a link to the package if it is public. Never paste a secret.
