package notebook_test

import (
	"context"
	"fmt"

	"github.com/navarch-go/navarch/kernel/notebook"
)

func ExampleNotebook_Run() {
	n := &notebook.Notebook{Name: "froude", Cells: []*notebook.Cell{
		{Type: "markdown", Source: `$F_n = V / \sqrt{g L}$`},
		{Type: "code", Source: `fmt.Printf("%.3f", 10/math.Sqrt(9.81*150))`},
	}}
	if err := n.Run(context.Background(), notebook.RunOptions{}); err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(n.Cells[1].Outputs[0].Text)
	// Output: 0.261
}
