version: "2"
linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocritic
    - misspell
    - nilerr
    - revive
    - unconvert
    - unparam
  settings:
    # Imports flow one way. Each rule lists all that a layer may take from this module.
    depguard:
      rules:
        arithmetic:
          list-mode: strict
          files: ["**/internal/arith/**/*.go", "**/internal/table/*.go", "!$test"]
          allow:
            - math$
            - unsafe
            - github.com/gaussjacobi/gaussjacobi/internal/arith/dd
            - github.com/gaussjacobi/gaussjacobi/internal/arith/td
        machinery:
          list-mode: strict
          files:
            - "**/internal/{stage,rule,rule/refine,nodes/*}/*.go"
            - "**/internal/basis/{ortho,bary,transform,operator}/*.go"
            - "!$test"
          allow:
            - math$
            - math/bits
            - runtime$
            - sync
            - unsafe
            - golang.org/x/sys/cpu
            - github.com/gaussjacobi/gaussjacobi$
            - github.com/gaussjacobi/gaussjacobi/internal/arith
            - github.com/gaussjacobi/gaussjacobi/internal/table
            - github.com/gaussjacobi/gaussjacobi/internal/stage
            - github.com/gaussjacobi/gaussjacobi/internal/nodes
            - github.com/gaussjacobi/gaussjacobi/internal/rule
            - github.com/gaussjacobi/gaussjacobi/internal/basis/ortho
            - github.com/gaussjacobi/gaussjacobi/internal/basis/bary
        runtime:
          list-mode: lax
          files: ["${base-path}/*.go", "**/internal/{rule/jacobi,rule/laguerre,core,entry,adaptive,basis/expansion}/*.go", "**/{quad,poly}/*.go", "!$test"]
          deny:
            - pkg: github.com/gaussjacobi/gaussjacobi/coeffgen
            - pkg: github.com/gaussjacobi/gaussjacobi/internal/exact
            - pkg: github.com/gaussjacobi/gaussjacobi/internal/tool
            - pkg: github.com/gaussjacobi/gaussjacobi/quad
            - pkg: github.com/gaussjacobi/gaussjacobi/poly
            - pkg: github.com/gaussjacobi/gaussjacobi/custom
            - pkg: gonum.org
        proof:
          list-mode: strict
          files: ["**/internal/proof/*.go", "!$test"]
          allow: [$gostd]
        # The generator must run without the generated files, and the reference must not share the runtime's code.
        exact:
          list-mode: lax
          files: ["**/{coeffgen,gen}/**/*.go", "**/{coeffgen,gen}/*.go", "**/internal/exact/**/*.go", "!$test"]
          allow:
            - github.com/gaussjacobi/gaussjacobi/bindings
            - github.com/gaussjacobi/gaussjacobi/coeffgen
            - github.com/gaussjacobi/gaussjacobi/gen
            - github.com/gaussjacobi/gaussjacobi/internal$
            - github.com/gaussjacobi/gaussjacobi/internal/exact
            - github.com/gaussjacobi/gaussjacobi/internal/proof
            - github.com/gaussjacobi/gaussjacobi/internal/tool/atomicfile
            - github.com/gaussjacobi/gaussjacobi/internal/tool/cli
            - github.com/gaussjacobi/gaussjacobi/internal/tool/number
            - github.com/gaussjacobi/gaussjacobi/internal/tool/progress
          deny:
            - pkg: github.com/gaussjacobi/gaussjacobi
  exclusions:
    rules:
      # An entry's sizes name the parameters of C, though Go reads the lengths of its slices.
      - path: internal/entry/
        linters: [revive]
        text: unused-parameter
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
