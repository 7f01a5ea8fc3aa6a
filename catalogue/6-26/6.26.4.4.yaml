format: 1
label: "6.26.4.4"
order: 6
weight: 26
max_entry: 4
representative: [[-4,-2,-2,-1,-1,0], [-3,2,3,0,2,0], [-1,2,-1,4,-2,0], [0,-3,2,2,0,-3], [0,-2,2,1,-1,4], [0,-1,-2,2,4,1]]
primitive: true
components: ["6.26.4.4"]
transpose: "6.26.4.2"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-4,6,2,-1,-3], columns: [-6,-3,2,5,-4,1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
