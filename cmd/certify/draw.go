package main

import "github.com/urfave/cli/v2"

func drawCommand() *cli.Command { return &cli.Command{Name: "draw"} }
