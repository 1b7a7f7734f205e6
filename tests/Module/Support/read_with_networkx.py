"""Prints what NetworkX finds in each of the given GraphML and node-link JSON files."""

import json
import sys

import networkx


def read(path):
    if path.endswith(".graphml"):
        return networkx.read_graphml(path)
    with open(path, encoding="utf-8") as file:
        data = json.load(file)
    # Before version 3.6, NetworkX looks under "links".
    return networkx.node_link_graph({**data, "links": data["edges"]})


def describe(graph):
    return {
        "IsDirected": graph.is_directed(),
        "EdgeCount": graph.number_of_edges(),
        "Nodes": [{"Id": node, **attributes} for node, attributes in graph.nodes(data=True)],
    }


print(json.dumps([describe(read(path)) for path in sys.argv[1:]]))
