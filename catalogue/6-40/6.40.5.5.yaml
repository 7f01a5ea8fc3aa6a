format: 1
label: "6.40.5.5"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,1,4,1,3,-2], [-2,4,0,-2,0,4], [-1,1,2,3,-5,0], [-1,3,-4,3,1,-2], [0,-2,0,4,2,4]]
primitive: true
components: ["6.40.5.5"]
transpose: "6.40.5.6"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [-4,2,6,-1,5,3], columns: [-5,4,3,2,-1,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
