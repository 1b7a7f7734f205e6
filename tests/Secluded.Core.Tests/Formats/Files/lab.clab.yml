name: lab
topology:
  defaults:
    kind: linux
  kinds:
    linux:
      image: alpine
  nodes:
    r1: &router
      kind: ceos
      labels: {weight: 3, role: router}
    r2:
      <<: *router
      mgmt-ipv4: 192.0.2.2
    "010":
  links:
    - endpoints: ["r1:eth1", r2:eth1]
    - type: veth
      endpoints:
        - {node: r2, interface: eth2}
        - {node: "010", interface: eth1}
    - endpoints: [r1:eth2, "host:r1-eth2"]
    - type: host
      endpoint: {node: "010", interface: eth2}
      host-interface: client
    - type: dummy
      endpoint: {node: r1, interface: eth9}
