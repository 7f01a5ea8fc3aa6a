format: 1
label: "9.25.3.262"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0,0], [-3,1,2,0,1,1,-2,-2,-1], [-2,1,1,3,-2,0,1,2,1], [-1,1,-1,-2,1,3,0,2,2], [-1,1,0,0,3,-3,1,0,2], [-1,2,-1,-1,0,0,3,0,-3], [0,-2,1,1,1,2,3,-2,1], [0,-2,2,0,2,0,0,3,-2], [0,0,-3,3,2,1,-1,0,-1]]
primitive: true
components: ["9.25.3.262"]
transpose: "9.25.3.183"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [9,3,-4,7,-6,-1,-2,-8,5], columns: [-4,3,-5,-6,9,7,1,-8,-2]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
