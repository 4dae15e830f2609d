package main

import "github.com/spf13/cobra"

// addCommands gives the program its commands, in the groups and the order of its help.
func addCommands(root *cobra.Command) {
	add := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title + ":"})
		for _, command := range commands {
			command.GroupID = title
			root.AddCommand(command)
		}
	}
	server := new(remote)
	add("The catalogue", importCommand(), attachCommand(), searchCommand(), exportCommand(), rightsCommand(), publishCommand(), withdrawCommand())
	add("Courses and collections", shelf{courses: true}.command(), shelf{}.command(), repositoryCommand())
	add("Who may do what", userCommand(), enrolCommand(), groups.command(), ipLists.command(), services.command(),
		ruleCommand(allows), ruleCommand(denies), ruleCommand(unsets), explainCommand(), logCommand())
	add("A server", serveCommand(), signInCommand(server), signOutCommand(server), backupCommand(), verifyCommand(), restoreCommand(), moveCommand())
	add("Files", inspectCommand(), convertCommand(), clipCommand(), alignCommand(), measuresCommand())
	server.offer(root)
	explainUsage(root)
}

// eachCommand visits a command and all those below it.
func eachCommand(command *cobra.Command, visit func(*cobra.Command)) {
	visit(command)
	for _, child := range command.Commands() {
		eachCommand(child, visit)
	}
}
