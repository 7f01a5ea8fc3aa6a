format: 1
label: "6.40.5.7"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,1,4,1,3,-2], [-2,5,-3,0,1,1], [-1,0,1,5,-2,3], [-1,2,3,-3,-4,1], [0,-1,1,-2,3,5]]
primitive: true
components: ["6.40.5.7"]
transpose: "6.40.5.8"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,6,1,-2,-3], columns: [4,6,-5,-1,3,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
