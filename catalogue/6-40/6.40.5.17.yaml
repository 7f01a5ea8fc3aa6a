format: 1
label: "6.40.5.17"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,3,4,-1,-1,-2], [-2,2,0,0,4,4], [-1,1,-2,3,3,-4], [-1,1,0,5,-3,2], [0,-4,4,2,2,0]]
primitive: true
components: ["6.40.5.17"]
transpose: "6.40.5.16"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,4,6,-2,-1,-3], columns: [-4,5,-6,1,-2,3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
