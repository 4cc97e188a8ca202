package main

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// A mutant takes one condition to be true: that of a guard, or one operand of its top-level &&.
type mutant struct {
	position  token.Position
	condition string
	operand   bool
}

func (m mutant) String() string { return fmt.Sprintf("%s: %s", m.position, m.condition) }

// mutantVariable names the environment variable that holds the index of the mutant in force.
const mutantVariable = "FUSECERT_MUTANT"

// switchSource is added to the package. A disabled condition is still evaluated, since it may spend work.
const switchSource = `package check

import (
	"os"
	"strconv"
)

var mutantInForce, _ = strconv.Atoi(os.Getenv("` + mutantVariable + `"))

func unlessDisabled(mutant int, holds bool) bool { return holds || mutant == mutantInForce }
`

// instrumentFolder returns the package's sources by path, with a switch on every guard.
func instrumentFolder(folder string) (sources map[string][]byte, mutants []mutant, err error) {
	paths, err := filepath.Glob(filepath.Join(folder, "*.go"))
	if err != nil {
		return nil, nil, err
	}
	sources = map[string][]byte{filepath.Join(folder, "mutant_switch.go"): []byte(switchSource)}
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		source, err := os.ReadFile(path)
		if err != nil {
			return nil, nil, err
		}
		if sources[path], mutants, err = instrument(path, source, mutants); err != nil {
			return nil, nil, err
		}
	}
	if len(mutants) == 0 {
		return nil, nil, fmt.Errorf("found no guard in %s; run this from the root of the module", folder)
	}
	return sources, mutants, nil
}

// instrument wraps the conditions of one file, and appends a mutant for each.
func instrument(path string, source []byte, mutants []mutant) ([]byte, []mutant, error) {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, path, source, 0)
	if err != nil {
		return nil, nil, err
	}
	var wrap func(condition ast.Expr, operand bool) ast.Expr
	wrap = func(condition ast.Expr, operand bool) ast.Expr {
		id := len(mutants)
		and, isAnd := ast.Unparen(condition).(*ast.BinaryExpr)
		isAnd = isAnd && and.Op == token.LAND
		if !isAnd || !operand {
			mutants = append(mutants, mutant{positions.Position(condition.Pos()), types.ExprString(condition), operand})
		}
		if isAnd {
			if and.X, and.Y = wrap(and.X, true), wrap(and.Y, true); operand {
				return condition
			}
		}
		index := &ast.BasicLit{Kind: token.INT, Value: strconv.Itoa(id)}
		return &ast.CallExpr{Fun: ast.NewIdent("unlessDisabled"), Args: []ast.Expr{index, condition}}
	}
	ast.Inspect(file, func(node ast.Node) bool {
		if call, ok := node.(*ast.CallExpr); ok && isGuard(call) {
			call.Args[0] = wrap(call.Args[0], false)
		}
		return true
	})
	var out bytes.Buffer
	err = format.Node(&out, positions, file)
	return out.Bytes(), mutants, err
}

func isGuard(call *ast.CallExpr) bool {
	name, ok := call.Fun.(*ast.Ident)
	return ok && (name.Name == "require" || name.Name == "within")
}
