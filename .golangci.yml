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
          files: ["**/internal/{dd,td,ieee,table,memory}/*.go", "!$test"]
          allow:
            - math$
            - unsafe
            - github.com/gaussjacobi/gaussjacobi/internal/dd
            - github.com/gaussjacobi/gaussjacobi/internal/td
        machinery:
          list-mode: strict
          files:
            - "**/internal/{stage,layout,march,corrector,phase,nodeseries,smallalpha,rule,refine}/*.go"
            - "**/internal/{ortho,bary,transform,discrete}/*.go"
            - "!$test"
          allow:
            - math$
            - math/bits
            - runtime$
            - sync
            - unsafe
            - golang.org/x/sys/cpu
            - github.com/gaussjacobi/gaussjacobi/internal/dd
            - github.com/gaussjacobi/gaussjacobi/internal/table
            - github.com/gaussjacobi/gaussjacobi/internal/stage
            - github.com/gaussjacobi/gaussjacobi/internal/layout
            - github.com/gaussjacobi/gaussjacobi/internal/march
            - github.com/gaussjacobi/gaussjacobi/internal/corrector
            - github.com/gaussjacobi/gaussjacobi/internal/phase
            - github.com/gaussjacobi/gaussjacobi/internal/nodeseries
            - github.com/gaussjacobi/gaussjacobi/internal/smallalpha
            - github.com/gaussjacobi/gaussjacobi/internal/td
            - github.com/gaussjacobi/gaussjacobi/internal/ieee
            - github.com/gaussjacobi/gaussjacobi/internal/memory
            - github.com/gaussjacobi/gaussjacobi/internal/rule
            - github.com/gaussjacobi/gaussjacobi/internal/ortho
        runtime:
          list-mode: lax
          files: ["${base-path}/*.go", "**/internal/{jacobi,laguerre,core,entry,adaptive,expansion}/*.go", "**/{quad,poly}/*.go", "!$test"]
          deny:
            - pkg: github.com/gaussjacobi/gaussjacobi/coeffgen
            - pkg: github.com/gaussjacobi/gaussjacobi/internal/exact
            - pkg: github.com/gaussjacobi/gaussjacobi/internal/tool
            - pkg: github.com/gaussjacobi/gaussjacobi/quad
            - pkg: github.com/gaussjacobi/gaussjacobi/poly
            - pkg: github.com/gaussjacobi/gaussjacobi/custom
            - pkg: gonum.org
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
