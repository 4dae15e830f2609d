package server

import "net/http"

// route is one operation. Its path is within api.Root.
type route struct {
	method, path string
	need         need
	handle       func(http.ResponseWriter, *http.Request) error
}

func (s *server) routes() []route {
	return append(s.administrationRoutes(), []route{
		{http.MethodGet, "/library", anyone, s.info},
		{http.MethodGet, "/openapi.yaml", anyone, s.description},
		{http.MethodPost, sessionsPath, anyone, s.signIn},
		{http.MethodDelete, sessionsPath + "/current", anyone, s.signOut},
		{http.MethodPost, "/users/{user}/password", itsUser, s.changePassword},
		{http.MethodGet, "/search", readers, s.search},
		{http.MethodPost, "/search", readers, s.search},
		{http.MethodPost, "/missing", readers, s.missing},
		{http.MethodGet, "/records/{prefix}/{type}/{number}", readers, s.record},
		{http.MethodGet, "/records/{prefix}/{type}/{number}/related", readers, s.related},
		{http.MethodGet, "/records/{prefix}/{type}/{number}/linked", readers, s.linked},
		{http.MethodGet, "/records/{prefix}/{type}/{number}/permissions", readers, s.permissions},
		{http.MethodGet, "/records/{prefix}/{type}/{number}/master", staff, s.master},
		{http.MethodPut, "/records/{prefix}/{type}/{number}", staff, s.saveRecord},
		{http.MethodDelete, "/records/{prefix}/{type}/{number}", staff, s.deleteRecord},
		{http.MethodPost, "/records", staff, s.saveRecords},
		{http.MethodPost, "/merges", staff, s.merge},
		{http.MethodGet, "/reviews", staff, s.reviews},
		{http.MethodGet, "/vocabularies", readers, s.terms},
		{http.MethodPut, "/vocabularies/{name}", staff, s.addTerm},
		{http.MethodDelete, "/vocabularies/{name}", staff, s.removeTerm},
		{http.MethodGet, "/repository", readers, s.repository},
		{http.MethodPut, "/repository", staff, s.saveRepository},
		{http.MethodGet, "/collections", readers, s.collections},
		{http.MethodPost, "/collections", staff, s.createCollection},
		{http.MethodGet, "/collections/{collection}", s.browsers, s.collection},
		{http.MethodPut, "/collections/{collection}", s.fillers, s.saveCollection},
		{http.MethodDelete, "/collections/{collection}", staff, s.deleteCollection},
		{http.MethodPost, "/collections/{collection}/items", s.fillers, s.addToCollection},
		{http.MethodGet, "/collections/{collection}/items/{item}/file", s.browsers, s.collectionFile},
		{http.MethodGet, "/files/{sha256}", s.listeners, s.file},
		{http.MethodGet, "/files/{sha256}/seek-index", s.listeners, s.seekIndex},
		{http.MethodGet, "/files/{sha256}/peaks", s.listeners, s.peaks},
		{http.MethodPost, "/uploads", staff, s.upload},
		{http.MethodGet, "/imports", staff, s.latestImports},
		{http.MethodPost, "/imports", staff, s.importUploads},
		{http.MethodPost, "/restorations", staff, s.restore},
		{http.MethodPost, "/catalogue", staff, s.importCatalogue},
		{http.MethodGet, "/catalogue", staff, s.exportCatalogue},
		{http.MethodGet, "/users/{user}/bookmarks", itsUser, s.bookmarks},
		{http.MethodPut, "/users/{user}/bookmarks", itsUser, s.saveBookmarks},
		{http.MethodPost, "/users/{user}/annotations/search", itsUser, s.annotations},
		{http.MethodPatch, "/users/{user}/annotations", itsUser, s.changeAnnotations},
	}...)
}

// outerRoutes have whole paths.
func (s *server) outerRoutes() []route {
	routes := []route{{http.MethodGet, "/healthz", anyone, s.health}, {http.MethodGet, "/metrics", monitors, s.measure}}
	for _, path := range accessPaths {
		routes = append(routes, route{http.MethodGet, path, anyone, s.access}, route{http.MethodGet, path + "/", anyone, s.access})
	}
	return routes
}
