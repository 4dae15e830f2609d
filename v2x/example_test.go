package v2x_test

import (
	"fmt"
	"log"
	"os"

	"reprise/v2x"
)

// A link is turned into a command file.
func Example() {
	command, err := v2x.ParseLink("reprise://access/type=player&container_id=IU/Container/6&start_offset=65000")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(command.Window(), v2x.Records(command))
	if err := v2x.Write(os.Stdout, []v2x.Command{command}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// player [IU/Container/6]
	// <?xml version="1.0" encoding="UTF-8"?>
	// <V2X version="2.0">
	//   <Player>
	//     <ContainerRef offset="65000">IU/Container/6</ContainerRef>
	//   </Player>
	// </V2X>
}
