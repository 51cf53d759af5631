package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"headframe/specs"
)

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "schema",
		Short:   "Print the JSON Schema of a study file, for editors",
		Example: "  headframe schema > headframe.schema.json",
		Args:    needs(0, 0, "no arguments"),
		Run: func(cmd *cobra.Command, _ []string) {
			fmt.Fprintf(cmd.OutOrStdout(), "%s", specs.Schema())
		},
	}
}
