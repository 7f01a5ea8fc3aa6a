format: 1
label: "6.32.5.3"
order: 6
weight: 32
max_entry: 5
representative: [[-5,-2,-1,-1,-1,0], [-2,3,-1,1,4,-1], [-1,0,1,5,-1,2], [-1,1,4,-2,1,3], [-1,3,2,0,-3,-3], [0,-3,3,1,2,-3]]
primitive: true
components: ["6.32.5.3"]
transpose: "6.32.5.4"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,4,1,-2,-6,5], columns: [4,6,-5,-1,3,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
