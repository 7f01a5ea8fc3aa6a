format: 1
label: "6.45.5.5"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-4,-1,-1,-1,-1], [-3,3,-3,0,3,3], [-3,3,4,1,-3,1], [-1,1,-1,5,1,-4], [-1,1,3,-3,4,-3], [0,-3,3,3,3,3]]
primitive: true
components: ["6.45.5.5"]
transpose: "6.45.5.9"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,-6,5,1,-3,2], columns: [4,-6,5,-1,-3,2]}]
transpose_witness: {rows: [1,2,5,4,6,3], columns: [1,3,2,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
